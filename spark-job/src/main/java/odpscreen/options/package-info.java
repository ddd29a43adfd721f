/**
 * Only the one class that the Python package calls by this released name. The options are declared
 * in {@code base.option}.
 */
package odpscreen.options;
