/* SPDX-License-Identifier: GPL-2.0-only */
/* The shape of kselftest_harness.h's macros, without which cppcheck cannot parse a test. */

#define TEST(name)			void name(void *_metadata)
#define TEST_TIMEOUT(name, seconds)	TEST(name)
#define TEST_F(fixture, name)		void fixture##_##name(struct fixture *self)
#define TEST_F_TIMEOUT(fixture, name, seconds)	TEST_F(fixture, name)
#define FIXTURE(name)			struct name
#define FIXTURE_DATA(name)		struct name
#define FIXTURE_SETUP(name)		TEST_F(name, setup)
#define FIXTURE_TEARDOWN(name)		TEST_F(name, teardown)
#define FIXTURE_VARIANT(name)		struct name##_variant
#define FIXTURE_VARIANT_ADD(name, one)	struct name##_variant name##_##one =
#define TEST_HARNESS_MAIN
#define SKIP(statement, ...)		statement
#define TH_LOG(...)			printf(__VA_ARGS__)

#define EXPECT_TRUE(a)			if (!(a))
#define EXPECT_FALSE(a)			if (a)
#define EXPECT_EQ(a, b)			if ((a) != (b))
#define EXPECT_NE(a, b)			if ((a) == (b))
#define EXPECT_LT(a, b)			if ((a) >= (b))
#define EXPECT_LE(a, b)			if ((a) > (b))
#define EXPECT_GT(a, b)			if ((a) <= (b))
#define EXPECT_GE(a, b)			if ((a) < (b))
#define EXPECT_STREQ(a, b)		if (strcmp(a, b))
#define EXPECT_STRNE(a, b)		if (!strcmp(a, b))

#define ASSERT_TRUE(a)			for (; !(a); abort())
#define ASSERT_FALSE(a)			ASSERT_TRUE(!(a))
#define ASSERT_EQ(a, b)			ASSERT_TRUE((a) == (b))
#define ASSERT_NE(a, b)			ASSERT_TRUE((a) != (b))
#define ASSERT_LT(a, b)			ASSERT_TRUE((a) < (b))
#define ASSERT_LE(a, b)			ASSERT_TRUE((a) <= (b))
#define ASSERT_GT(a, b)			ASSERT_TRUE((a) > (b))
#define ASSERT_GE(a, b)			ASSERT_TRUE((a) >= (b))
#define ASSERT_STREQ(a, b)		ASSERT_FALSE(strcmp(a, b))
#define ASSERT_STRNE(a, b)		ASSERT_TRUE(strcmp(a, b))
