package tribopt.studies.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages text as slips of the hand, bad pastes and broken transfers do. */
record Mangler(Random random) {
    private static final Pattern WORD = Pattern.compile("\"[^\"\n]*\"|[\\d.]+|\\w+");
    private static final Pattern VALUE = Pattern.compile("(?<== )(?:\"[^\"\n]*\"|[\\d.]+|\\[[^\\[\\]\n]*])");
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*");
    private static final String[] SCRAPS =
            (",~;~\t~ ~\n~\r~\"~'~[~]~(~)~{~}~=~#~.~-~+~/~^~*~%~\\~:~|~_~e~µ~°~²~·~−~\u00A0~\uFEFF~\0~\uD83D~😀~٣"
                            + "~kN~mm~1/s~deg~MPa~time~^-1~^999999999999~1/0~12:30:00~2031-02-30 10:00~nan~inf~true")
                    .split("~");
    private static final String[] NUMBERS =
            "0 -1 1 2 0.5 1e-320 1e-30 1e30 1e308 1e999 -0.0 1,000 2147483648 99999999999999999999 360 90".split(" ");
    private static final String[] VALUES =
            ("[]~{}~\"\"~[[1]]~[1, \"a\"]~true~nan~-inf~1979-05-27~{ choices = [] }~{ choices = [1, {}] }"
                            + "~{ min = 1, max = 0 }~{ min = 0, max = 9223372036854775807 }~{ min = 1, max = 2, step = 1e-300 }"
                            + "~{ min = 0, max = 1, scale = \"log\" }~{ value = 1, tolerance = -1 }~{ bands = 0, sectors = 99999 }"
                            + "~{ choices = [{ choices = [1] }] }~{ kind = \"prony\" }~[{ min = 0, max = 1 }]~{ value = {}, tolerance = [] }")
                    .split("~");
    private static final String[] CHARSETS = {"UTF-16", "UTF-16LE", "UTF-32", "cp1252", "cp1251"};

    String mangle(String text) {
        String mangled = text;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            mangled = once(mangled);
        }
        return mangled;
    }

    /** Mostly as UTF-8, and now and then in another encoding or with damaged bytes. */
    byte[] save(String text) {
        byte[] bytes = text.getBytes(random.nextInt(8) > 0 ? UTF_8 : Charset.forName(any(CHARSETS)));
        return random.nextInt(8) > 0 ? bytes : damage(bytes);
    }

    byte[] damage(byte[] content) {
        byte[] bytes =
                Arrays.copyOf(content, random.nextInt(4) > 0 ? content.length : random.nextInt(content.length + 1));
        for (int count = random.nextInt(4); count > 0 && bytes.length > 0; count--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    String any(String... options) {
        return options[random.nextInt(options.length)];
    }

    private String once(String text) {
        int from = random.nextInt(text.length() + 1);
        int to = Math.min(text.length(), from + random.nextInt(8));
        return switch (random.nextInt(11)) {
            case 0 -> text.substring(0, from) + text.substring(to);
            case 1 -> text.substring(0, from) + any(SCRAPS) + text.substring(from);
            case 2 -> text.substring(0, from) + any(SCRAPS).repeat(random.nextInt(3000)) + text.substring(to);
            case 3 -> text.substring(0, from);
            case 4 -> text.replace(any(SCRAPS), any(SCRAPS));
            case 5 -> replaceOne(text, WORD, any(SCRAPS));
            case 6, 7 -> replaceOne(text, NUMBER, any(NUMBERS));
            case 8, 9 -> replaceOne(text, VALUE, any(VALUES));
            default -> moveLine(text);
        };
    }

    private String replaceOne(String text, Pattern pattern, String replacement) {
        List<MatchResult> found = pattern.matcher(text).results().toList();
        if (found.isEmpty()) {
            return text;
        }
        MatchResult chosen = found.get(random.nextInt(found.size()));
        return text.substring(0, chosen.start()) + replacement + text.substring(chosen.end());
    }

    private String moveLine(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int index = random.nextInt(lines.size());
        String line = random.nextBoolean() ? lines.get(index) : lines.remove(index);
        if (random.nextBoolean()) {
            lines.add(random.nextInt(lines.size() + 1), line);
        }
        return String.join("\n", lines);
    }
}
