package com.shop;

public class UnpaidAccount extends RuntimeException {}
