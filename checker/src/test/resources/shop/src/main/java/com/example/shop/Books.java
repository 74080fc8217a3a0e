package com.example.shop;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

@RequestScoped
@Path("books")
@Produces("application/json")
public class Books {
  @GET
  @Operation(operationId = "listBooks", summary = "List the books")
  public Shelf list() {
    return new Shelf(List.of(find("1")), 1);
  }

  @GET
  @Path("{isbn}")
  public Book find(@Parameter(example = "1") @PathParam("isbn") String isbn) {
    return new Book("Emma", Instant.EPOCH);
  }
}
