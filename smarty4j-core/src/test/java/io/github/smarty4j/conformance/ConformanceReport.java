package io.github.smarty4j.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Shows failing cases: {@code ConformanceReport [file or part of its name] [-v how many] [-g pattern of ids]}. */
public final class ConformanceReport {
    private ConformanceReport() {}

    public static void main(String[] args) throws IOException {
        String wanted = "";
        int toShow = 0;
        Pattern ids = Pattern.compile("");
        for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            switch (arg) {
                case "-v" -> toShow = Integer.parseInt(rest.next());
                case "-g" -> ids = Pattern.compile(rest.next());
                default -> wanted = arg;
            }
        }
        boolean named = Files.isRegularFile(Path.of(wanted));
        for (Path file : named ? List.of(Path.of(wanted)) : Case.files(Shared.directory("conformance"))) {
            if (file.toString().contains(wanted)) {
                toShow = report(file, ids, toShow);
            }
        }
    }

    private static int report(Path file, Pattern ids, int toShow) throws IOException {
        List<Case> cases = Case.readAll(file).stream()
                .filter(one -> ids.matcher(one.id()).find())
                .toList();
        int failed = 0;
        for (Case one : cases) {
            String failure = one.failure();
            if (failure != null && ++failed <= toShow) {
                String source = String.valueOf(one.map("templates"));
                System.out.println("FAIL " + one.id() + " "
                        + (source.length() > 500 ? "" : source.replace("\n", "⏎") + " " + one.map("options")) + "\n  "
                        + failure);
            }
        }
        System.out.println(file.getFileName() + ": " + (cases.size() - failed) + " of " + cases.size());
        return Math.max(0, toShow - failed);
    }
}
