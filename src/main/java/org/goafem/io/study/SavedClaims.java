package org.goafem.io.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.goafem.adapt.Row;
import org.goafem.adapt.claim.Claim;
import org.goafem.adapt.claim.GoalDerivative;
import org.goafem.formula.Interval;

/** A run's claims, as {@code claims.csv}, with a line for each level that has claims and each of its goals, and as {@code derivatives.csv}. */
final class SavedClaims {
    static final String ENTRY = "claims.csv";
    static final String DERIVATIVES = "derivatives.csv";

    /** The reason comes last and takes the rest of its line, since it may hold commas. */
    private static final List<String> HEADER =
            List.of("level", "kind", "value", "error", "lower", "upper", "rounding", "reason");

    /** The goals are numbered from 1. */
    private static final List<String> DERIVATIVES_HEADER =
            Stream.concat(Stream.of("goal", "parameter"), HEADER.stream()).toList();

    private SavedClaims() {}

    static String table(List<Row> rows) {
        StringBuilder csv = new StringBuilder(String.join(",", HEADER) + "\n");
        rows.forEach(row -> row.claims().forEach(claim -> csv.append(line(row, claim))));
        return csv.toString();
    }

    static String derivativesTable(List<Row> rows) {
        StringBuilder csv = new StringBuilder(String.join(",", DERIVATIVES_HEADER) + "\n");
        rows.forEach(row -> row.derivatives()
                .forEach(one -> csv.append((one.goal() + 1) + "," + one.parameter() + "," + line(row, one.claim()))));
        return csv.toString();
    }

    private static String line(Row row, Claim claim) {
        return Stream.of(
                        row.level(),
                        claim.kind().key(),
                        claim.value(),
                        claim.error(),
                        claim.proof()
                                .map(proof -> proof.low() + "," + proof.high())
                                .orElse(","),
                        claim.rounding(),
                        claim.reason().replaceAll("\\R", " "))
                .map(String::valueOf)
                .collect(Collectors.joining(",", "", "\n"));
    }

    /** The claims by level, each list in the order of the goals. */
    static Map<Integer, List<Claim>> read(Archive archive, String folder, int goals) {
        String name = folder + ENTRY;
        Map<Integer, List<Claim>> claims = byLevel(archive, name, HEADER, SavedClaims::claim);
        if (claims.values().stream().anyMatch(ofLevel -> ofLevel.size() != goals)) {
            throw StudyFile.damaged(name + " does not have one line for each goal");
        }
        return claims;
    }

    static Map<Integer, List<GoalDerivative>> readDerivatives(Archive archive, String folder, int goals) {
        return byLevel(archive, folder + DERIVATIVES, DERIVATIVES_HEADER, line -> {
            if (line.count("goal") < 1 || line.count("goal") > goals) {
                throw line.damaged("names a goal that the problem does not have");
            }
            return new GoalDerivative(line.count("goal") - 1, line.text("parameter"), claim(line));
        });
    }

    private static <T> Map<Integer, List<T>> byLevel(
            Archive archive, String name, List<String> header, Function<SavedLine, T> reader) {
        Map<Integer, List<T>> found = new HashMap<>();
        Iterator<String> lines =
                (archive.has(name) ? archive.text(name) : "").lines().skip(1).iterator();
        for (int number = 2; lines.hasNext(); number++) {
            SavedLine line = new SavedLine(
                    name + ", line " + number, header, List.of(lines.next().split(",", header.size())));
            found.computeIfAbsent(line.count("level"), level -> new ArrayList<>())
                    .add(reader.apply(line));
        }
        return found;
    }

    private static Claim claim(SavedLine line) {
        Claim.Kind kind = Arrays.stream(Claim.Kind.values())
                .filter(one -> one.key().equals(line.text("kind")))
                .findFirst()
                .orElseThrow(() -> line.damaged("has an unknown kind of claim"));
        if (kind == Claim.Kind.NONE) {
            return Claim.none(line.text("reason"));
        }
        Optional<Interval> proof = line.optional("lower").isEmpty()
                ? Optional.empty()
                : Optional.of(new Interval(line.real("lower"), line.real("upper")));
        Claim claim = new Claim(
                kind, line.real("value"), line.real("error"), proof, line.real("rounding"), line.text("reason"));
        if (!(claim.error() >= 0
                && Double.isFinite(claim.value() + 2 * claim.error())
                && proof.stream().allMatch(own -> own.width() >= 0 && Double.isFinite(own.width())))) {
            throw line.damaged("has a claim that is no interval");
        }
        return claim;
    }
}
