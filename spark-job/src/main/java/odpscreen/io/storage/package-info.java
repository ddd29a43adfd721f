/**
 * Lists, opens and unpacks files on any Hadoop file system, and cuts text into chunks of whole
 * lines.
 *
 * <p>The entry point is {@link Storage}, which lists {@link SourceFile}s. A {@link FileHead} is
 * enough of a file to tell its format, and a {@link TextFile} is the file as text. {@link
 * TextChunks} has an engine's tasks read it, and {@link ChunkReader} reads it on the driver. {@link
 * Limits} holds the sizes past which input is refused.
 *
 * <p>It parses no format. It may use {@code engine}, and nothing else of {@code io}.
 */
package odpscreen.io.storage;
