package presets;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/*/sort")
record SortController(Members members) {

    @GetMapping("/{query}")
    int sortedByCaller(@PathVariable String query, Pageable page) {
        return switch (query) {
            case "all" -> members.findAll(page).getSize();
            case "derived" -> members.findByEmailNotNull(page).size();
            case "jpql" -> members.findByJpql(page).size();
            case "broken-sql" -> members.findByBrokenSql(page).size();
            default -> members.findBySql(page).size();
        };
    }

    @GetMapping("/{query}/qualified")
    int sortedByQualifiedParameter(@PathVariable String query, @Qualifier("members") Pageable page) {
        return sortedByCaller(query, page);
    }

    /** Adds a sort of the application's own, which is wrong, to the caller's. */
    @GetMapping("/{query}/own/{property}")
    int sortedByApplication(@PathVariable String query, @PathVariable String property, Sort sort) {
        return sortedByCaller(query, PageRequest.of(0, 10, sort.and(Sort.by(property))));
    }
}
