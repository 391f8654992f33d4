package health.corridor.analytics.activity;

import health.corridor.analytics.activity.method.Learned;
import health.corridor.analytics.activity.method.Method;

/** One {@link Method}'s share of a model, under that method's name. */
record Part(String name, Learned learned) {}
