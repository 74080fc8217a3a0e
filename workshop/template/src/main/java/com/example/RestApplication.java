package com.example;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.openapi.annotations.OpenAPIDefinition;
import org.eclipse.microprofile.openapi.annotations.info.Info;

/** Puts every resource under {@code /api}. */
@ApplicationPath("api")
@OpenAPIDefinition(info = @Info(title = "Example API", version = "1.0.0"))
public class RestApplication extends Application {}
