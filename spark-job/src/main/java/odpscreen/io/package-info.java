/**
 * Reads users' files into tables and tiles, and writes results. It has no classes of its own.
 *
 * <p>Reading starts at {@code open.Sources}. From the bottom up, {@code storage} gives bytes and
 * lines, {@code text} cells and numbers, {@code table} clinical tables, with {@code sas} and {@code
 * xlsx}, and {@code format} biomarker matrices. {@code match} pairs their patients, {@code
 * clinical} reads the analysis's variables, and {@code inspect} describes them all. {@code write}
 * writes result files.
 *
 * <p>It may use {@code base}, {@code error}, {@code data} and {@code engine}.
 */
package odpscreen.io;
