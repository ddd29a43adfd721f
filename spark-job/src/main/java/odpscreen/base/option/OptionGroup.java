package odpscreen.base.option;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Options that commands take together, in the order of their declarations. */
public final class OptionGroup {
  private final String name;
  private final List<Option<?>> members = new ArrayList<>();

  public OptionGroup(String name) {
    this.name = name;
  }

  public <T> Option<T> add(Option.Declaration<T> declaration) {
    Option<T> option = new Option<>(name, declaration);
    members.add(option);
    return option;
  }

  public List<Option<?>> options() {
    return List.copyOf(members);
  }

  public static List<Option<?>> all(OptionGroup... groups) {
    return Arrays.stream(groups).flatMap(group -> group.members.stream()).toList();
  }
}
