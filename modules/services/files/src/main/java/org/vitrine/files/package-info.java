/** The file operations: what to ask whom, and which steps to take. The journal takes them. */
@NullMarked
package org.vitrine.files;

import org.jspecify.annotations.NullMarked;
