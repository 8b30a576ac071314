package io.github.smarty4j.internal.feature.gettext;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.smarty4j.CompileCheck;
import io.github.smarty4j.Translations;
import io.github.smarty4j.internal.options.Option;
import io.github.smarty4j.internal.options.Settings;
import io.github.smarty4j.internal.runtime.BuiltInContext;
import io.github.smarty4j.internal.source.SearchPath;
import io.github.smarty4j.internal.source.SourceFile;
import io.github.smarty4j.plugin.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds, keeps and reloads the catalogues of an engine. */
public final class Catalogues implements Translations {
    /** Visitors choose locales and templates choose domains, so neither may grow a table for ever. */
    private static final int MOST_CHAINS = 2000;

    private static final int MOST_DOMAINS = 64;
    private static final int LONGEST_DOMAIN = 255;
    private static final int LOOKUP_STEPS = 1000;
    private static final int MOST_WARNINGS = 1000;

    private final Settings settings;
    private final SearchPath path;
    private final Cache<Request, Chain> chains = Caffeine.newBuilder()
            .maximumSize(MOST_CHAINS)
            .executor(Runnable::run)
            .build();
    private final Map<SourceFile, Loaded> files = new ConcurrentHashMap<>();
    private final Set<Integer> warned = ConcurrentHashMap.newKeySet();

    private record Request(Locale locale, String domain) {}

    /** The catalogues to ask, most specific first, and when their files were last looked at. */
    private record Chain(List<Loaded> catalogues, long checked) {}

    private record Loaded(SourceFile file, @Nullable Object version, Catalogue catalogue) {}

    /** The chains that one render has used, by domain. */
    private static final class Used {
        final Map<@Nullable String, Chain> chains = new HashMap<>();
    }

    /** Reads nothing until a message is asked for. */
    public Catalogues(Settings settings, ClassLoader loader) {
        this.settings = settings;
        this.path = SearchPath.of(settings.get(Option.LOCALE_DIR), loader);
    }

    @Override
    public @Nullable String find(Locale locale, @Nullable String domain, @Nullable String context, String id) {
        return find(chain(settings, locale, domain), Catalogue.key(context, id), null);
    }

    @Override
    public @Nullable String find(
            Locale locale, @Nullable String domain, @Nullable String context, String id, long count) {
        return find(chain(settings, locale, domain), Catalogue.key(context, id), count);
    }

    /** Looks a message up for a render, which checks the files of a domain once and not for each message. */
    @Nullable
    String find(Context render, @Nullable String domain, String key, @Nullable Long count) {
        Map<@Nullable String, Chain> used = render.state(Used.class, Used::new).chains;
        Chain chain = used.get(domain);
        if (chain == null) {
            render.work(LOOKUP_STEPS);
            chain = chain(BuiltInContext.of(render).settings(), render.locale(), domain);
            if (used.size() < MOST_DOMAINS) {
                used.put(domain, chain);
            }
        }
        return find(chain, key, count);
    }

    private static @Nullable String find(Chain chain, String key, @Nullable Long count) {
        for (Loaded loaded : chain.catalogues()) {
            String translation = loaded.catalogue().find(key, count);
            if (translation != null) {
                return translation;
            }
        }
        return null;
    }

    /** Reads every catalogue, and lists what any of them translates. */
    public Set<String> ids() {
        Set<String> ids = new HashSet<>();
        for (String name : path.names()) {
            if (name.endsWith(".po") || name.endsWith(".mo")) {
                path.findAll(name)
                        .forEach(file -> ids.addAll(load(file).catalogue().keys()));
            }
        }
        return ids;
    }

    /** Forgets all catalogues, so that each is read again on its next use. */
    public void clear() {
        chains.invalidateAll();
        files.clear();
    }

    /** Logs a warning, but not again for every render. */
    void warnOnce(String warning) {
        if (warned.size() < MOST_WARNINGS && warned.add(warning.hashCode())) {
            System.getLogger("io.github.smarty4j").log(System.Logger.Level.WARNING, warning);
        }
    }

    private Chain chain(Settings current, Locale locale, @Nullable String domain) {
        Request request = new Request(locale, domain == null ? current.get(Option.DEFAULT_DOMAIN) : domain);
        if (request.domain().length() > LONGEST_DOMAIN) {
            return new Chain(List.of(), 0);
        }
        Chain chain = chains.getIfPresent(request);
        long interval = TimeUnit.NANOSECONDS.convert(settings.get(Option.COMPILE_CHECK_INTERVAL));
        if (chain == null
                || (current.get(Option.COMPILE_CHECK) != CompileCheck.OFF
                        && System.nanoTime() - chain.checked() > interval)) {
            List<Loaded> catalogues = new ArrayList<>();
            for (String folder : LocaleNames.of(request.locale())) {
                addAll(catalogues, folder + "/LC_MESSAGES/" + request.domain());
                if (request.domain().equals(settings.get(Option.DEFAULT_DOMAIN))) {
                    addAll(catalogues, folder);
                }
            }
            chain = new Chain(catalogues, System.nanoTime());
            chains.put(request, chain);
        }
        return chain;
    }

    /** A {@code .po} hides the {@code .mo} beside it, which was made from it and may be older. */
    private void addAll(List<Loaded> catalogues, String stem) {
        for (SourceFile file : path.findAll(stem + ".po", stem + ".mo")) {
            catalogues.add(files.compute(file, (key, old) -> old == null ? load(file) : refresh(old)));
        }
    }

    private Loaded load(SourceFile file) {
        Object version = file.version();
        return parse(
                file, version, file.bytes(settings.get(Option.MAX_CATALOGUE_BYTES), Option.MAX_CATALOGUE_BYTES.name()));
    }

    private Loaded refresh(Loaded old) {
        SourceFile file = old.file();
        Object version = file.version();
        byte[] bytes = Objects.equals(version, old.version())
                ? null
                : file.settledBytes(
                        version, settings.get(Option.MAX_CATALOGUE_BYTES), Option.MAX_CATALOGUE_BYTES.name());
        return bytes == null ? old : parse(file, version, bytes);
    }

    private static Loaded parse(SourceFile file, @Nullable Object version, byte[] bytes) {
        String name = file.name();
        return new Loaded(
                file, version, name.endsWith(".po") ? PoReader.read(name, bytes) : MoReader.read(name, bytes));
    }
}
