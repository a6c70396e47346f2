package input;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** What the bodies are read as. Java's names are in camel case, and the mapper's in snake case. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are among the things tested.
final class Model {
    private Model() {}

    record Order(
            @JsonProperty("ref") @Size(max = 3) String customerReference,
            @JsonAlias("qty") Integer totalCount,
            List<@Valid Item> lineItems,
            @Valid Item[] spareItems,
            Set<@Valid Item> uniqueItems,
            Set<Integer> luckyNumbers,
            int[] plainNumbers,
            String[] plainWords,
            List<List<@Min(1) Integer>> numberGrid,
            Map<String, @Valid Item> byName,
            Map<Integer, String> byNumber,
            Map<Colour, @Min(1) Integer> byColour,
            Optional<@Valid Item> giftItem,
            @Valid Page<Item> firstPage,
            @Valid Order nextOrder,
            Object anyValue,
            @JsonProperty("a/b~c é%") @Min(1) Integer oddName,

            @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            List<Item> oneOrMore,

            @Valid Scalars some,
            @Valid Variants kinds,
            @Valid Creators made,
            @Valid Bean bean) {}

    record Item(@Positive BigDecimal unitPrice, Colour mainColour) {}

    record Page<T>(List<@Valid T> pageContent) {}

    record Scalars(
            String text,
            Boolean flag,
            Character letter,
            Byte tiny,
            Short small,
            Long big,
            Double real,
            UUID id,
            byte[] bytes,
            LocalDate day,
            @JsonFormat(pattern = "dd/MM/yyyy") LocalDate frenchDay,
            LocalTime time,
            LocalDateTime local,
            Instant instant,
            Duration duration,
            Grade grade,
            Speed speed,
            Level level,
            Mood mood,
            Character.UnicodeScript script,
            @Valid Mail mail) {}

    enum Colour {
        @JsonProperty("red")
        DARK_RED,
        @JsonProperty("green")
        DARK_GREEN
    }

    enum Grade {
        FIRST_CLASS,
        SECOND_CLASS;

        @JsonValue
        String written() {
            return name().substring(0, 1).toLowerCase(Locale.ROOT);
        }
    }

    enum Speed {
        VERY_SLOW,
        VERY_FAST;

        @Override
        public String toString() {
            return this == VERY_SLOW ? "slow" : "fast";
        }
    }

    enum Level {
        LOW_LEVEL,
        HIGH_LEVEL;

        @JsonValue
        int written() {
            return this == LOW_LEVEL ? 10 : 20;
        }
    }

    enum Mood {
        GLAD,
        SAD;

        @JsonCreator
        static Mood of(String text) {
            return switch (text) {
                case "glad" -> GLAD;
                case "sad" -> SAD;
                default -> throw new IllegalArgumentException("No Mood " + text);
            };
        }
    }

    record Mail(@Email String mailAddress) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Mail {}
    }

    record Variants(
            List<@Valid Payment> payments,
            Set<@Valid Payment> uniquePayments,
            @Valid Pet pet,
            @Valid Move move,

            @JsonTypeInfo(
                    use = JsonTypeInfo.Id.NAME,
                    include = JsonTypeInfo.As.EXTERNAL_PROPERTY,
                    property = "note_kind")
            @JsonSubTypes(@JsonSubTypes.Type(value = Memo.class, name = "memo"))
            Note note,

            Secret secret) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "method")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Cash.class, name = "cash")
    })
    interface Payment {}

    record Card(@Min(1) Integer lastDigits, List<@Valid Item> paidItems) implements Payment {}

    record Cash(@JsonProperty("coins") @Min(1) Integer lastDigits) implements Payment {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_OBJECT)
    @JsonSubTypes(@JsonSubTypes.Type(value = Cat.class, name = "cat"))
    interface Pet {}

    record Cat(@Min(1) Integer livesLeft) implements Pet {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    @JsonSubTypes(@JsonSubTypes.Type(value = Jump.class, name = "jump"))
    interface Move {}

    record Jump(@Min(1) Integer howFar) implements Move {}

    interface Note {}

    record Memo(Integer wordCount) implements Note {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, property = "class")
    @JsonSubTypes(@JsonSubTypes.Type(Hidden.class))
    interface Secret {}

    record Hidden() implements Secret {}

    record Creators(
            Needy needy,
            Pair pair,
            Primitive primitive,
            NoNull noNull,
            Checked checked,
            @Valid Span span,
            @Valid Generation.Kebab kebab,
            @Valid Generation.Built built,
            @Valid Foreign foreign,
            Generation.Money money,
            Undefined undefined) {}

    record Needy(@JsonProperty(required = true) String fullName, String nickName) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Pair(Integer left, Integer right) {}

    record Primitive(int headCount) {}

    record NoNull(@JsonSetter(nulls = Nulls.FAIL) String fullName) {}

    /** Checks its arguments with the messages that are usual for {@code requireNonNull}. */
    record Checked(String firstName, String lastName, String homeTown, Integer ageInYears) {
        Checked {
            Objects.requireNonNull(firstName, "firstName must not be null");
            Objects.requireNonNull(lastName, "lastName is required");
            Objects.requireNonNull(homeTown, "homeTown");
            if (ageInYears < 0) {
                throw new IllegalArgumentException("ageInYears is " + ageInYears);
            }
        }
    }

    @Ascending
    record Span(Integer fromDay, Integer toDay) {}

    /** Gets its names from a mix-in. */
    record Foreign(@Min(1) Integer theirName) {}

    interface ForeignMixIn {
        @JsonProperty("ours")
        Integer theirName();
    }

    /** No mapper can make one. */
    interface Undefined {}

    /** A bean with setters. The getter of {@code isOpen} gives that property another name. */
    public static class Bean {
        @AssertTrue
        private boolean isOpen = true;

        @Min(0)
        private int stockLevel;

        @Valid
        @JsonUnwrapped(prefix = "home_")
        private Address homeAddress;

        public boolean isOpen() {
            return isOpen;
        }

        public void setOpen(boolean open) {
            isOpen = open;
        }

        public int getStockLevel() {
            return stockLevel;
        }

        public void setStockLevel(int stockLevel) {
            this.stockLevel = stockLevel;
        }

        public Address getHomeAddress() {
            return homeAddress;
        }

        public void setHomeAddress(Address homeAddress) {
            this.homeAddress = homeAddress;
        }
    }

    public static class Address {
        @Min(1)
        public Integer houseNumber;

        @Valid
        @JsonUnwrapped(suffix = "_deg")
        public Position position;
    }

    public static class Position {
        @Max(90)
        public Integer northLatitude;
    }
}
