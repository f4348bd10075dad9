package org.proxlab.io.operators.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.proxlab.laws.OperatorLostException;
import org.proxlab.laws.internal.family.OperatorFamily;
import org.proxlab.laws.internal.family.Parameter;
import org.proxlab.laws.internal.operator.OperatorUnderTest;

/** A family in another process. */
final class RemoteFamily implements OperatorFamily {
    private final FamilyListing listing;
    private final Supplier<Server> servers;
    private String memberCode = "";

    /** Takes a source of a server that is ready, which is a new one if the last was lost. */
    RemoteFamily(FamilyListing listing, Supplier<Server> servers) {
        this.listing = listing;
        this.servers = servers;
    }

    /** Returns what source code appends to a member to get the object whose functions were called. */
    String memberCode() {
        return memberCode;
    }

    /** Returns the request that builds a member. A choice is given by its position. */
    static String request(int member, FamilyListing family, Map<?, ?> values) {
        return values.values().stream()
                .map(value -> " "
                        + ListedValue.behind(value)
                                .<Object>map(ListedValue::position)
                                .orElse(value))
                .collect(Collectors.joining("", "build " + member + " " + family.position(), ""));
    }

    @Override
    public String name() {
        return listing.name();
    }

    @Override
    public List<Parameter> parameters() {
        return listing.parameters();
    }

    @Override
    public Optional<String> knownFailure() {
        return listing.knownFailure();
    }

    @Override
    public Construction construct(Map<String, Object> values) {
        Server server;
        try {
            server = servers.get();
        } catch (IllegalArgumentException e) {
            return new Crashed("could not be started: " + e.getMessage(), true);
        }
        try {
            int member = server.newMember();
            Reply reply = server.askAllowingToCompile(request(member, listing, values));
            if (!reply.isOk()) {
                return reply.isRefused() || reply.isSkipped()
                        ? new Declined(reply.message(), reply.isSkipped())
                        : new Crashed("raised " + reply.message(), false);
            }
            Info info = Info.parse(reply.last().arguments());
            memberCode = memberCode.isEmpty() ? info.code() : memberCode;
            return new Built(new RemoteOperator(server, OptionalInt.of(member), info, () -> rebuilt(values)));
        } catch (OperatorLostException e) {
            return new Crashed(String.valueOf(e.getMessage()), true);
        } catch (IllegalArgumentException e) {
            return new Crashed("returned an operator that cannot be checked: " + e.getMessage(), false);
        }
    }

    /** The copy lives in the same process, since a new one would import the library again for every failure. */
    private Optional<OperatorUnderTest> rebuilt(Map<String, Object> values) {
        return construct(values) instanceof Built built ? Optional.of(built.operator()) : Optional.empty();
    }
}
