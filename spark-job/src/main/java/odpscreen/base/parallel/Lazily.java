package odpscreen.base.parallel;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;

/**
 * A flat map of iterators that holds one element's results at a time, which a stream's would not.
 */
public final class Lazily {
  private Lazily() {}

  public static <A, B> Iterator<B> flatMap(Iterator<A> source, Function<A, List<B>> function) {
    return new Iterator<>() {
      private Iterator<B> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && source.hasNext()) {
          // Lets go of the last results, so that two elements' are never held at once.
          current = Collections.emptyIterator();
          current = function.apply(source.next()).iterator();
        }
        return current.hasNext();
      }

      @Override
      public B next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return current.next();
      }
    };
  }
}
