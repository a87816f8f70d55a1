package io.weilan.link.cloud;

import io.weilan.core.Fence;
import io.weilan.core.Position;
import java.util.concurrent.CompletableFuture;

/** Where a session puts the fences that it is sent. No call blocks; a refusal fails the future, with its reason. */
public interface CloudFences {
    /** The version from which to ask for changes, or 0 unless all of the disc is held. */
    long versionFor(Position centre, int radiusMetres);

    /** Completes once the fences of a reply to that request are in force. */
    CompletableFuture<?> apply(byte[] reply, Position centre, int radiusMetres, long askedVersion);

    /** Completes once the area is restricted: with false if it already was. */
    CompletableFuture<Boolean> restrict(Fence area);
}
