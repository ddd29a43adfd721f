package odpscreen.data.patient;

/** Each analysed patient's probability of being treated, and whether its weights can be trusted. */
public record Propensity(double[] values, PropensitySummary summary) {}
