/** A small shop that fails in every way it can. Its shields are in {@code application.yml} and {@code ShopShields}. */
@NullMarked
package com.shop;

import org.jspecify.annotations.NullMarked;
