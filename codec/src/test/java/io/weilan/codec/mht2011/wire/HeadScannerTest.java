package io.weilan.codec.mht2011.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadScannerTest {
    private static final String HEAD = "{\"head\":{\"msg_id\":60006,\"msg_no\":\"7\"}";

    private final HeadScanner head = new HeadScanner();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            }                                        | 0
            ,"code":10001}                           | 10001
            ,"code":"10006"}                         | 10006
            ,"code":null,"payload":{"code":10002}}   | 10002
            ,"data":{"code":10001},"code":10006}     | 10006
            ,"data":{"x":{"code":10006}},"y":[1,{}]} | 0
            ,"code":"failed"}                        | -1
            ,"code":0}                               | -1
            """)
    void theQuickScanAndTheFullReaderAgreeOnAReply(String rest, int code) {
        assertThat(scan(HEAD + rest)).isTrue();
        Downlink full = Downlink.read((HEAD + rest).getBytes(UTF_8));

        assertThat(head.code()).isEqualTo(code).isEqualTo(full.reply().code());
        assertThat(head.messageId()).isEqualTo(60_006).isEqualTo(full.messageId());
        assertThat(head.messageNumber()).isEqualTo(7).isEqualTo(full.messageNumber());
    }

    @Test
    void aCutOrTooDeepMessageLeavesNothingBehindForTheNext() {
        String whole = HEAD + ",\"data\":{\"a\":{}},\"code\":10006}";
        for (int length = 0; length < whole.length(); length++) {
            assertThat(scan(whole.substring(0, length))).isFalse();
            assertThat(scan(HEAD + "}")).isTrue();
            assertThat(head.code()).isZero();
        }
        int depth = HeadScanner.MAX_DEPTH;
        assertThat(scan(HEAD + ",\"x\":" + "[".repeat(depth) + "]".repeat(depth) + "}"))
                .isFalse();
        assertThat(scan(whole)).isTrue();
    }

    private boolean scan(String json) {
        byte[] bytes = json.getBytes(UTF_8);
        return head.scan(bytes, bytes.length);
    }
}
