package languages

import com.fasterxml.jackson.annotation.JsonProperty
import jakarta.validation.Valid
import jakarta.validation.constraints.AssertTrue
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.Size
import org.springframework.web.bind.annotation.BindParam
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.RestController

@JvmInline
value class Quantity(val amount: Int)

@JvmInline
value class Sku(val text: String) {
    init {
        require(text.length < 5)
    }
}

/** Jackson's Kotlin module reads the value inside a value class as the signed type. */
@JvmInline
value class Age(val years: UByte)

enum class Colour { RED, GREEN }

data class Person(
    val fullName: String,
    val ageInYears: Int,
    @param:JsonProperty("town") @get:JsonProperty("town") val homeTown: String = "Paris",
    @field:Size(max = 3) val nickName: String? = null,
    @get:AssertTrue val isActive: Boolean = true,
    val eyeColour: Colour = Colour.GREEN,
)

class Settings {
    var displayName: String = "none"
    var tagNames: List<String> = listOf()
    lateinit var timeZone: String

    @get:JsonProperty("lang")
    @set:JsonProperty("lang")
    var languageCode: String = "en"

    /** Its setter has a bug, which is no null check of its argument. */
    var brokenValue: String = ""
        set(value) {
            field = value + System.getProperty("no such property")!!
        }
}

data class Unsigned(
    val oneByte: UByte = 0u,
    val twoBytes: UShort = 0u,
    val fourBytes: UInt = 0u,
    val eightBytes: ULong = 0u,
    val maybeByte: UByte? = null,
    val manyBytes: List<UByte> = listOf(),
    val byByte: Map<UByte, String> = mapOf(),
    val signedByte: Byte = 0,
    val age: Age = Age(0u),
) {
    /** Jackson's Kotlin module reads a property outside the constructor as the signed type. */
    var laterByte: UByte = 0u
}

data class Line(
    @get:Min(1) val itemCount: Quantity = Quantity(1),
    @field:Min(1) val boxCount: Quantity = Quantity(1),
    @get:Size(min = 2) val itemSku: Sku = Sku("ab"),
    @get:Min(1) @get:JsonProperty("spares") @param:JsonProperty("spares") val spareCount: Quantity = Quantity(1),
    @get:Min(1) val shelfNumber: UInt = 1u,
    @get:Valid val mainOwner: Owner? = null,
) {
    /** The caller cannot write this one. */
    @get:Min(0)
    val freeSpace: Quantity
        get() = Quantity(100 - itemCount.amount)
}

data class Owner(@get:Min(1) val shareCount: Quantity)

data class Body(
    @field:Valid val person: Person? = null,
    val people: List<Person> = listOf(),
    val settings: Settings? = null,
    val unsigned: Unsigned? = null,
    @field:Valid val line: Line? = null,
)

data class Search(val text: String, @param:BindParam("sort_by") val sortBy: String, val page: Int = 1) {
    init {
        require(page > 0)
    }
}

data class Trip(val from: Stop)

data class Stop(val town: String, val street: String)

class Basket {
    @get:Min(1)
    var count: Quantity = Quantity(0)

    @get:Min(1)
    internal var crates: Int = 0
}

@RestController
@RequestMapping("/kotlin")
class KotlinController {
    @PostMapping
    fun body(@Valid @RequestBody body: Body) {}

    @GetMapping("/search")
    fun search(@Valid search: Search) {}

    @GetMapping("/trip")
    fun trip(trip: Trip) {}

    @GetMapping("/basket")
    fun basket(@Valid basket: Basket) {}

    @GetMapping("/parameters")
    fun parameters(@RequestParam text: String, @RequestParam count: Quantity?, @RequestParam page: Int = 1) {}

    @GetMapping("/unsigned")
    fun unsigned(@RequestParam count: UInt) {}

    /** Spring takes a parameter without an annotation for optional, so the declaration is at fault. */
    @GetMapping("/bare")
    fun bare(text: String, page: Int) {}
}
