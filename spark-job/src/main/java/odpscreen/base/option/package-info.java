/**
 * Every option, declared once.
 *
 * <p>An {@link Option} holds its name, type, default, check and help, from which come the flag, the
 * Java, R and Python APIs' option, the MLlib param, the entry in {@code summary.json} and the
 * reference. {@link Options} holds the values of one run. A new option is a constant in a group
 * such as {@link MethodOptions}, and its use.
 *
 * <p>It may use {@code base.choice} and {@code base.text}.
 */
package odpscreen.base.option;
