package com.example;

/** Runs the tests that it inherits, which compare the service with its OpenAPI document. */
class DocumentIT extends DocumentChecks {}
