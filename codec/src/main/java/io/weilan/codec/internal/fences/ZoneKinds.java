package io.weilan.codec.internal.fences;

import io.weilan.codec.internal.text.Texts;
import io.weilan.core.FenceKind;
import java.util.Locale;
import java.util.function.Consumer;

/** The words for the kinds of zone: our own, and those of ED-269 and ED-318. */
public final class ZoneKinds {
    private ZoneKinds() {}

    /** Like {@code no-fly}. */
    public static String word(FenceKind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether the zone keeps aircraft out, so that making it larger is the safe side. */
    public static boolean restricts(FenceKind kind) {
        return kind != FenceKind.OPEN && kind != FenceKind.INCLUSION;
    }

    /** An unknown word is never taken as permission. */
    static FenceKind parse(String word, Consumer<String> warn) {
        return switch (Texts.key(word).replace("authoriz", "authoris")) {
            case "", "nofly", "prohibited", "exclusion", "keepout", "禁飞区", "禁区" -> FenceKind.NO_FLY;
            case "open", "norestriction", "开放区" -> FenceKind.OPEN;
            case "onapplication", "reqauthorisation", "uspace", "申请区" -> FenceKind.ON_APPLICATION;
            case "designatedusers", "conditional", "临时指定用户区" -> FenceKind.DESIGNATED_USERS;
            case "inclusion", "keepin" -> FenceKind.INCLUSION;
            default -> {
                warn.accept("the unknown kind or restriction " + Texts.quote(word) + " is read as no-fly");
                yield FenceKind.NO_FLY;
            }
        };
    }
}
