package io.github.smarty4j.internal.compiler.emit;

import io.github.smarty4j.internal.bind.member.Access;
import io.github.smarty4j.internal.runtime.Code;
import io.github.smarty4j.internal.runtime.Section;
import io.github.smarty4j.internal.runtime.Sections;
import io.github.smarty4j.internal.runtime.TemplateLoader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bytecode of one template, which is loaded as it is and, when asked for, once more after {@link Tuning}. */
final class TemplateClasses implements Supplier<Section[]> {
    /** Beyond this many classes, tuned code would take the JIT compiler many seconds, and be slow until then. */
    private static final int MOST_TUNED = 4;

    private final Access access;
    private final String[] names;
    private final byte[][] bytecode;
    private final Object[][] constants;

    /** For each section, the number of its class and its entry there. */
    private final int[] places;

    /** Takes the methods that are sections; null for a number that is not used. */
    TemplateClasses(List<ClassCode> classes, List<@Nullable MethodCode> sections, Access access) {
        this.access = access;
        this.names = new String[classes.size()];
        this.bytecode = new byte[names.length][];
        this.constants = new Object[names.length][];
        for (int i = 0; i < names.length; i++) {
            names[i] = classes.get(i).binaryName();
            bytecode[i] = classes.get(i).finish();
            constants[i] = classes.get(i).constants();
        }
        this.places = new int[2 * sections.size()];
        for (int i = 0; i < sections.size(); i++) {
            MethodCode section = sections.get(i);
            if (section != null) {
                places[2 * i] = section.owner.number;
                places[2 * i + 1] = section.owner.entries.indexOf(section);
            }
        }
    }

    Sections load() {
        return new Sections(load(false), names.length <= MOST_TUNED ? this : null);
    }

    @Override
    public Section[] get() {
        return load(true);
    }

    private Section[] load(boolean tuned) {
        Map<String, byte[]> classes = new HashMap<>();
        Map<String, Object[]> values = new HashMap<>();
        for (int i = 0; i < names.length; i++) {
            classes.put(names[i], tuned ? Tuning.apply(bytecode[i], constants[i]) : bytecode[i]);
            values.put(names[i], constants[i]);
        }
        ClassLoader loader = new TemplateLoader(classes, values, access);
        Code[] instances = new Code[names.length];
        for (int i = 0; i < names.length; i++) {
            try {
                instances[i] =
                        (Code) loader.loadClass(names[i]).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot load " + names[i], e);
            }
        }
        Section[] sections = new Section[places.length / 2];
        for (int i = 0; i < sections.length; i++) {
            sections[i] = new Section(instances[places[2 * i]], places[2 * i + 1]);
        }
        return sections;
    }
}
