package health.corridor.clinic;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Gate;
import health.corridor.clinic.core.Timing;
import health.corridor.text.Refusal;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A public method of a part of {@link Clinic}. They are found by reflection, so that a new one cannot be left out. */
record UseCase(Object feature, Method method) {
    private static final Set<Class<?>> NOT_FEATURES = Set.of(String.class, Actor.class, Timing.class);
    private static final Set<String> OF_EVERY_RECORD = Set.of("toString", "hashCode", "equals");

    /** Those of a clinic by name, but for ending emergency access, which would bar the rest and so comes last. */
    static List<UseCase> all(Clinic clinic) throws ReflectiveOperationException {
        List<UseCase> all = new ArrayList<>();
        for (RecordComponent part : Clinic.class.getRecordComponents()) {
            if (!NOT_FEATURES.contains(part.getType())) {
                gather(part.getAccessor().invoke(clinic), all);
            }
        }
        all.sort(Comparator.comparing((UseCase each) -> each.name().equals("Emergencies.end"))
                .thenComparing(UseCase::name));
        return all;
    }

    String name() {
        return feature.getClass().getSimpleName() + "." + method.getName();
    }

    /** What it returned, or its refusal. A type that has no value among the arguments gets null. */
    Object attempt(Map<Class<?>, Object> arguments) throws IllegalAccessException {
        Object[] values =
                Stream.of(method.getParameterTypes()).map(arguments::get).toArray();
        try {
            return method.invoke(feature, values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Refusal refusal) {
                return refusal;
            }
            throw new AssertionError(name() + " failed", e.getCause());
        }
    }

    /** Every type of ours that can be reached from its result by public methods. */
    Set<Type> reachable() {
        Set<Type> seen = new HashSet<>();
        reach(method.getGenericReturnType(), seen);
        return seen;
    }

    private static void reach(Type type, Set<Type> seen) {
        if (type instanceof ParameterizedType generic) {
            reach(generic.getRawType(), seen);
            Stream.of(generic.getActualTypeArguments()).forEach(argument -> reach(argument, seen));
        } else if (type instanceof Class<?> plain && plain.getName().startsWith("health.corridor") && seen.add(plain)) {
            offered(plain).forEach(method -> reach(method.getGenericReturnType(), seen));
        }
    }

    private static void gather(Object feature, List<UseCase> all) throws ReflectiveOperationException {
        for (Method method : offered(feature.getClass())) {
            if (method.getParameterCount() == 0 && takesAGate(method.getReturnType())) {
                gather(method.invoke(feature), all);
            } else {
                all.add(new UseCase(feature, method));
            }
        }
    }

    private static List<Method> offered(Class<?> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !Modifier.isStatic(method.getModifiers()))
                .filter(method -> !OF_EVERY_RECORD.contains(method.getName()))
                .toList();
    }

    private static boolean takesAGate(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors())
                .anyMatch(made -> List.of(made.getParameterTypes()).contains(Gate.class));
    }
}
