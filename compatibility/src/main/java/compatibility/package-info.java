/** What {@code compatibility/check} cannot do in a shell. The programs run from the project's root. */
@NullMarked
package compatibility;

import org.jspecify.annotations.NullMarked;
