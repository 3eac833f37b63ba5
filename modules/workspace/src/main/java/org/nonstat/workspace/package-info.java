/** What a user keeps: workspaces of data and studies, and recipes to run over many files. */
@NullMarked
package org.nonstat.workspace;

import org.jspecify.annotations.NullMarked;
