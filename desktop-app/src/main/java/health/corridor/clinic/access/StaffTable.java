package health.corridor.clinic.access;

import health.corridor.clinic.core.Actor;
import health.corridor.clinic.core.Role;
import health.corridor.text.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The SQL of members of staff. Other features may read through it inside their own use cases. */
public final class StaffTable {
    private static final String GONE = "SELECT staff_id FROM staff_standing WHERE standing IN ('LEAVING', 'REMOVED')";

    private StaffTable() {}

    static void insert(Handle sql, Actor member) {
        sql.execute(
                "INSERT INTO staff VALUES (?, ?, ?, ?)",
                member.id(),
                member.userName(),
                member.fullName(),
                roles(member));
    }

    /** Saves the version after the given one, unless someone else has. Changes to the staff take turns. */
    static void save(Handle sql, Actor member, int version, Standing standing) {
        sql.select("SELECT id FROM clinic FOR UPDATE").mapTo(UUID.class).one();
        sql.execute(
                "INSERT INTO staff_standing SELECT id, 0, 'ACTIVE' FROM staff"
                        + " WHERE id = ? AND id NOT IN (SELECT staff_id FROM staff_standing)",
                member.id());
        int rows = sql.execute(
                "UPDATE staff_standing SET version = version + 1, standing = ? WHERE staff_id = ? AND version = ?",
                standing.name(),
                member.id(),
                version);
        if (rows == 0) {
            throw new Refusal("record.changed");
        }
        sql.execute(
                "UPDATE staff SET full_name = ?, roles = ? WHERE id = ?",
                member.fullName(),
                roles(member),
                member.id());
    }

    /** Changes a standing, if it is still the expected one. */
    static void move(Handle sql, Actor member, Standing from, Standing to) {
        sql.execute(
                "UPDATE staff_standing SET version = version + 1, standing = ? WHERE staff_id = ? AND standing = ?",
                to.name(),
                member.id(),
                from.name());
    }

    /** The member of this name, unless they were removed. */
    static Optional<Actor> find(Handle sql, String userName) {
        return all(sql).stream()
                .filter(member -> member.userName().equals(userName))
                .findFirst();
    }

    static Optional<Member> member(Handle sql, String userName, Predicate<String> holders) {
        return members(sql, holders).stream()
                .filter(member -> member.userName().equals(userName))
                .findFirst();
    }

    /** Everyone there has ever been, given which user names hold a key. */
    static List<Member> members(Handle sql, Predicate<String> holders) {
        return sql.select("""
                        SELECT s.*, COALESCE(t.version, 0) AS version, COALESCE(t.standing, 'ACTIVE') AS standing
                        FROM staff s LEFT JOIN staff_standing t ON t.staff_id = s.id ORDER BY s.user_name""")
                .map((row, context) -> new Member(
                        actor(row),
                        row.getInt("version"),
                        Standing.valueOf(row.getString("standing")),
                        holders.test(row.getString("user_name"))))
                .list();
    }

    /** Everyone's full name by key, with those who were removed, since records still name them. */
    public static Map<UUID, String> names(Handle sql) {
        return sql.select("SELECT * FROM staff")
                .map((row, context) -> actor(row))
                .collect(Collectors.toMap(Actor::id, Actor::fullName));
    }

    /** Everyone who has not been removed. */
    public static List<Actor> all(Handle sql) {
        return sql.select("SELECT * FROM staff WHERE id NOT IN (" + GONE + ") ORDER BY user_name")
                .map((row, context) -> actor(row))
                .list();
    }

    /** A query for the keys of those who hold any of these roles, and have not been removed. */
    public static String holding(Role... roles) {
        return Stream.of(roles)
                .map(role -> "roles LIKE '%" + role.name() + "%'")
                .collect(Collectors.joining(" OR ", "SELECT id FROM staff WHERE id NOT IN (" + GONE + ") AND (", ")"));
    }

    private static String roles(Actor member) {
        return member.roles().stream().map(Role::name).collect(Collectors.joining(","));
    }

    private static Actor actor(ResultSet row) throws SQLException {
        Set<Role> roles = Arrays.stream(row.getString("roles").split(","))
                .map(Role::valueOf)
                .collect(Collectors.toSet());
        return new Actor(
                row.getObject("id", UUID.class), row.getString("user_name"), row.getString("full_name"), roles);
    }
}
