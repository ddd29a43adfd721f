package odpscreen.data.rule;

import java.util.List;

/**
 * A saved rule's scores for new patients.
 *
 * @param scores NaN for a patient with no value at all
 * @param complete whether a patient can be advised: they have enough of the rule's weight, and
 *     values that can be measurements
 * @param biomarkers how many the input has
 * @param trainedOnThem whether these seem to be the very patients that the rule was trained on
 */
public record Prediction(
    double[] scores,
    boolean[] complete,
    List<Absence> absences,
    long biomarkers,
    boolean trainedOnThem) {}
