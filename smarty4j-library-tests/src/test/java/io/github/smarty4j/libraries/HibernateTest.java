package io.github.smarty4j.libraries;

import static io.github.smarty4j.libraries.Rendered.page;
import static io.github.smarty4j.libraries.Rendered.sandboxed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class HibernateTest {
    private static SessionFactory database;

    private final Session session = database.openSession();
    private final Owner proxy = session.getReference(Owner.class, 1L);

    @Entity(name = "Owner")
    public static class Owner {
        @Id
        private Long id = 1L;

        private String name = "Ada";

        @JsonIgnore
        private String password = "secret";

        @ElementCollection
        private List<String> pets = new ArrayList<>(List.of("Leo"));

        @ElementCollection
        private Map<DayOfWeek, Integer> visits = new HashMap<>(Map.of(DayOfWeek.FRIDAY, 2));

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public String getPassword() {
            return password;
        }

        public List<String> getPets() {
            return pets;
        }

        public Map<DayOfWeek, Integer> getVisits() {
            return visits;
        }
    }

    @BeforeAll
    static void store() {
        database = new Configuration()
                .addAnnotatedClass(Owner.class)
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:owners")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .buildSessionFactory();
        database.inTransaction(session -> session.persist(new Owner()));
    }

    @AfterEach
    void closeSession() {
        session.close();
    }

    @AfterAll
    static void closeDatabase() {
        database.close();
    }

    @Test
    void onlyWhatIsReadIsLoaded() {
        page("{if $v}{$v.id}{/if}{isset($v)}", proxy).isEqualTo("11");
        assertThat(Hibernate.isInitialized(proxy)).isFalse();

        page("{$v.name} {[$v]|array_column:'name'|join}", proxy).isEqualTo("Ada Ada");
        assertThat(Hibernate.isInitialized(proxy.getPets())).isFalse();
    }

    @Test
    void lazyCollectionsAreArrays() {
        sandboxed("{foreach $v.pets as $p}{$p}{$p@total}{/foreach} {$v.pets.0} {$v.pets} {$v.visits.FRIDAY}", proxy)
                .isEqualTo("Leo1 Leo Array 2");
    }

    @Test
    void aProxyIsListedAsItsEntity() {
        page("{$v|json_encode}", proxy)
                .isEqualTo("{\"id\":1,\"name\":\"Ada\",\"pets\":[\"Leo\"],\"visits\":{\"FRIDAY\":2}}");
        page("{$v|print_r}", proxy).startsWith("Owner Object\n");
    }

    @Test
    void theSessionIsOutOfReach() {
        page("{isset($v.hibernateLazyInitializer)}{isset($v.pets.session)}{isset($v.visits->session)}", proxy)
                .isEmpty();
        assertThatThrownBy(() -> page("{$v.pets->getSession()}", proxy)).hasMessageContaining("has no method");
        page("{$v.pets->size()}{$v.pets->isEmpty()}{$v.pets->contains('Leo')}", proxy)
                .isEqualTo("11");
    }

    @Test
    void readingAfterTheSessionHasClosedIsAnError() {
        session.close();

        assertThatThrownBy(() -> page("{$v.name}", proxy)).hasRootCauseInstanceOf(LazyInitializationException.class);
    }
}
