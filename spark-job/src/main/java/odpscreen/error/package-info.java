/**
 * {@link InputException}, a fault that the user can mend. It is public API, and every package may
 * use it but {@code stats}, which words nothing.
 */
package odpscreen.error;
