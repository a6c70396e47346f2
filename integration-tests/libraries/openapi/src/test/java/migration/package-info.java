/**
 * Three applications that move from hand-written error handling to shields, while their clients see no change. Each
 * has a package with the application, its old error handling in {@code Before}, and a test that compares the two.
 */
package migration;
