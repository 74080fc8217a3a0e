package io.openliberty.guides.inventory.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.openliberty.guides.inventory.web.PasteReader.Reading;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What "Add hosts" makes of pasted text. In the tables, ↵ is a line break and → a tab. */
class PasteIT {
  @AutoClose private static PasteReader reader;

  @BeforeEach
  void start() throws IOException {
    if (reader == null) {
      reader = new PasteReader();
    }
  }

  private static Reading read(String text) {
    return reader.read(text.replace('↵', '\n').replace('→', '\t'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          localhost ⇒ localhost
          server ⇒ server
          alpha beta ⇒ alpha beta
          app:9081 db:9082 ⇒ app:9081 db:9082
          localhost, db; web_1.test ⇒ localhost db web_1.test
          a-1, a-2↵↵a-3↵ ⇒ a-1 a-2 a-3
          a-1,↵a-2,↵a-3, ⇒ a-1 a-2 a-3
          APP-1↵app-1↵db ⇒ app-1 db
          [::1]:9081 [2001:DB8::7] 10.0.0.1 ⇒ [::1]:9081 [2001:db8::7] 10.0.0.1
          \ufeffa-1\u00a0a-2\u200b ⇒ a-1 a-2
          """)
  void aPlainListNeedsNoReview(String text, String hosts) {
    Reading reading = read(text);

    assertThat(reading.hosts()).containsExactly(hosts.split(" "));
    assertThat(reading.plain()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          "app:9081" ⇒ app:9081
          “a-1”, ‘a-2’, «a-3», `a-4` ⇒ a-1 a-2 a-3 a-4
          ["a-1", "[::1]:9082"] ⇒ a-1 [::1]:9082
          "a-1↵a-2↵a-3 ⇒ a-1 a-2 a-3
          ::1 ⇒ [::1]
          app‑1. ⇒ app-1
          münchen.example ⇒ xn--mnchen-3ya.example
          a-1: 9081, a-2 9082 ⇒ a-1:9081 a-2:9082
          •→a-1↵- a-2↵* [x] a-3↵4. a-4 ⇒ a-1 a-2 a-3 a-4
          a-1 # old one↵// a-2↵a-3 - billing↵a-4 (spare) ⇒ a-1 a-3 a-4
          hosts:↵  - a-1↵  - a-2 ⇒ a-1 a-2
          Hostname↵alpha↵beta ⇒ alpha beta
          Production servers↵a-1 a-2↵a-3 a-4 ⇒ a-1 a-2 a-3 a-4
          Please add a-1 and a-2.example.com. Thanks! ⇒ a-1 a-2.example.com
          Production↵alpha↵beta ⇒ production alpha beta
          alpha, beta↵gamma ⇒ alpha beta gamma
          alpha,beta↵gamma,delta ⇒ alpha beta gamma delta
          http://app:9081/inventory?a=1#b HTTPS://DB/ ⇒ app:9081 db
          http://app:80 <http://[::1]:9081/> app:9081/health ⇒ app:80 [::1]:9081 app:9081
          [the app](http://app:9081/) ⇒ app:9081
          Host,Port↵a-1,9081↵a-2,↵a-3:9083,9999 ⇒ a-1:9081 a-2 a-3:9083
          Port→Host name↵9,081→a-1↵9082.0→a-2 ⇒ a-1:9081 a-2:9082
          Host,SSH port↵a-1,22 ⇒ a-1
          Hosts,,↵,,↵Owner,Host,Port↵"Doe, J",a-1,9081↵Total,1, ⇒ a-1:9081
          Note,Host↵"one ""big""↵box, b-9",a-1↵“x, y”,a-2 ⇒ a-1 a-2
          Host,Owner↵"a-1, a-2",ann ⇒ a-1 a-2
          Name→Email address→Server↵Ann→ann@example.com→alpha ⇒ alpha
          IP address→Host name↵10.0.0.1→alpha ⇒ alpha
          Host,java.version↵alpha,17.0.2 ⇒ alpha
          sep=;↵Rechner;Ort;Port↵a-1;Köln;9081 ⇒ a-1:9081
          Rechner;Ort↵a-1;Bonn↵a-2;Ulm ⇒ a-1 a-2
          "#",Host↵1,a-1↵2,a-2 ⇒ a-1 a-2
          | Host | Port |↵|---|---|↵| `a-1` | 9081 | ⇒ a-1:9081
          NAME   READY  IP↵web-1  1/1    10.0.0.1 ⇒ 10.0.0.1
          web1,prod↵web2,test ⇒ web1 web2
          alpha,server↵beta,server ⇒ alpha beta
          a-1 9081↵a-2 9082 ⇒ a-1:9081 a-2:9082
          a-1→9081→Linux ⇒ a-1:9081
          a-1,17↵a-2,21 ⇒ a-1 a-2
          a-1,17.0.2,Linux ⇒ a-1
          http://a:9081,ann@example.com↵http://b,bo@example.com ⇒ a:9081 b
          """)
  void anythingElseIsReadAndHeldForReview(String text, String hosts) {
    Reading reading = read(text);

    assertThat(reading.hosts()).containsExactly(hosts.split(" "));
    assertThat(reading.plain()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          app:99999 ⇒ The port is not from 1 to 65535
          10.0.0.256 ⇒ Not a host name
          2026-12-20 ⇒ Not a host name
          [::g] ⇒ Not a host name
          n/a ⇒ Not a host name
          10.0.0.0/24 ⇒ A range of addresses
          ann@example.com ⇒ An e-mail address
          jdbc:postgresql://db:5432/x ⇒ Not an HTTP URL
          Owner,Host,Port ⇒ A heading
          TBD ⇒ Reads as ordinary text
          """)
  void whatIsNoHostIsLeftOutWithItsReason(String text, String reason) {
    Reading reading = read(text);

    assertThat(reading.hosts()).isEmpty();
    assertThat(reading.leftOut()).containsExactly("1: " + text + " (" + reason + ")");
    assertThat(reading.plain()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇒',
      textBlock =
          """
          http://admin:4711@app:9081/ ⇒ app:9081
          http://admin4711@app ⇒ app
          admin:4711@app:9081 ⇒ app:9081
          http://admin:x,4711;/#@app:9081 ⇒ app:9081
          http://admin:x@4711@app:9081 ⇒ app:9081
          http://admin:4711,x@app:9081 ⇒ app:9081
          http://app/?token=4711 ⇒ app
          http://admin:4711/x@app ⇒ ''
          ftp://admin:4711@app/?token=4711 ⇒ ''
          a-1 # was http://admin:4711@app ⇒ a-1
          """)
  void credentialsAreNeitherKeptNorShown(String text, String hosts) {
    Reading reading = read(text);

    assertThat(String.join(" ", reading.hosts())).isEqualTo(hosts);
    assertThat(reading.all()).doesNotContain("admin", "4711");
  }

  @Test
  void eachRowThatIsLeftOutHasTheLineWhereItStarts() {
    Reading reading =
        read("Fleet↵↵Host,Port,Note↵a-1,,\"two↵lines\"↵a-2,http,↵,9081,x↵#a-3,,↵A-1,,");

    assertThat(reading.hosts()).containsExactly("a-1");
    assertThat(reading.leftOut())
        .containsExactly(
            "1: Fleet (Above the header)",
            "3: Host,Port,Note (The header)",
            "6: a-2 http (The port is not from 1 to 65535)",
            "7: ,9081,x (No host in this row)",
            "8: #a-3,, (A comment)",
            "9: A-1 (Already listed)");
  }
}
