/**
 * What {@code inspect} prints. {@link InspectText} and {@link InspectJson} write the same {@link
 * odpscreen.io.inspect.Inspection}, for people and for scripts. Both end with a {@link
 * ProposedCommand}. {@link ShownValues} holds the values that {@code --show} asks for.
 *
 * <p>It may use {@code io}, {@code data} and {@code base}, and no other part of {@code app}.
 */
package odpscreen.app.inspect;
