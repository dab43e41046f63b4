package org.vitrine.catalog.store;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vitrine.sqlite.SqlConnection;

/**
 * The words in the search index. FTS5 gathers every match of a long prefix before it gives the first, but streams the
 * matches of whole words, so a prefix is better spelled out.
 */
record SearchVocabulary(SqlConnection sql) {
    /** Up to this length, prefixes have indexes of their own. */
    private static final int INDEXED_PREFIX = 4;

    private static final int MAX_COMPLETIONS = 200;

    /** Every word that begins with the prefix; empty where searching for the prefix itself is as quick. */
    Optional<List<String>> completions(String prefix) throws SQLException {
        if (prefix.codePointCount(0, prefix.length()) <= INDEXED_PREFIX) {
            return Optional.empty();
        }
        // Of the kinds of vocabulary table, only this one names a word without counting its images.
        sql.update("CREATE VIRTUAL TABLE IF NOT EXISTS temp.vocabulary USING fts5vocab (main, word, instance)");
        List<String> words = new ArrayList<>();
        // A space sorts before every character of a word.
        for (String word = firstFrom(prefix); word.startsWith(prefix); word = firstFrom(word + " ")) {
            if (words.size() == MAX_COMPLETIONS) {
                return Optional.empty();
            }
            words.add(word);
        }
        return Optional.of(words);
    }

    private String firstFrom(String text) throws SQLException {
        return sql.list("SELECT term FROM vocabulary WHERE term >= ? LIMIT 1", row -> row.getString(1), text).stream()
                .findFirst()
                .orElse("");
    }
}
