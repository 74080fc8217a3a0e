package com.acme.books;

import com.acme.books.model.Book;
import com.acme.books.model.BookDetails;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

@ApplicationScoped
@Transactional
public class Shelf {

  @PersistenceContext EntityManager database;

  public List<Book> all() {
    var query = database.createQuery("SELECT b FROM StoredBook b ORDER BY b.id", StoredBook.class);
    return query.getResultList().stream().map(StoredBook::toBook).toList();
  }

  public Optional<Book> find(long id) {
    return stored(id).map(StoredBook::toBook);
  }

  public Book add(BookDetails details) {
    StoredBook book = new StoredBook().set(details);
    database.persist(book);
    return book.toBook();
  }

  public Optional<Book> replace(long id, BookDetails details) {
    return stored(id).map(book -> book.set(details).toBook());
  }

  public Optional<Book> remove(long id) {
    Optional<StoredBook> book = stored(id);
    book.ifPresent(database::remove);
    return book.map(StoredBook::toBook);
  }

  private Optional<StoredBook> stored(long id) {
    return Optional.ofNullable(database.find(StoredBook.class, id));
  }
}
