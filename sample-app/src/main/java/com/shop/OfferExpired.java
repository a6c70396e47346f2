package com.shop;

public class OfferExpired extends RuntimeException {}
