package odpscreen.base.numeric;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** HotSpot's settings, which say what arithmetic is fast. Another JVM has them all off, or 0. */
public final class VmFlags {
  private VmFlags() {}

  public static boolean isOn(String flag) {
    return Boolean.parseBoolean(value(flag));
  }

  public static int number(String flag) {
    return Integer.parseInt(value(flag));
  }

  private static String value(String flag) {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null ? "0" : vm.getVMOption(flag).getValue();
    } catch (IllegalArgumentException | LinkageError notHotSpot) {
      return "0";
    }
  }
}
