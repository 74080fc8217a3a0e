package com.example;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

/** Puts every resource under {@code /api}. */
@ApplicationPath("api")
public class RestApplication extends Application {}
