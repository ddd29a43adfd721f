package odpscreen.engine;

import java.io.Serializable;

/**
 * A large value that tasks capture by reference. Each executor fetches and unpacks it once, where a
 * captured value is unpacked by every task.
 */
public interface Shared<T> extends Serializable {
  T get();
}
