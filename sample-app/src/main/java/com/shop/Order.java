package com.shop;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;

record Order(@NotBlank String item, @Positive int quantity) {}
