package com.acme.books;

import com.acme.books.model.Book;
import com.acme.books.model.BookDetails;
import com.acme.books.model.Genre;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import java.time.LocalDate;

/** A row of the table. It is separate from the models, so it never appears in the document. */
@Entity
public class StoredBook {

  @Id @GeneratedValue private long id;

  @Enumerated(EnumType.STRING)
  private Genre genre;

  private String title;
  private Integer pages;
  private Integer bookmark;
  private LocalDate published;

  StoredBook set(BookDetails details) {
    title = details.title();
    genre = details.genre();
    pages = details.pages();
    bookmark = details.bookmark();
    published = details.published();
    return this;
  }

  Book toBook() {
    return new Book(id, title, genre, pages, bookmark, published);
  }
}
