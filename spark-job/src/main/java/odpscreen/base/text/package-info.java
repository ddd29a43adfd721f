/**
 * Puts users' text and numbers safely into messages. {@link Words} quotes names and writes counts,
 * {@link Shell} quotes a word of a command, {@link Redaction} masks credentials, and {@link
 * Nearest} suggests what a mistyped name meant.
 *
 * <p>It uses no other package of this project.
 */
package odpscreen.base.text;
