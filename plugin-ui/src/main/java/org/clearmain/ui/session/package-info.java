/** What a workspace holds, and the work that changes it. All of it belongs to the event thread. */
@NullMarked
package org.clearmain.ui.session;

import org.jspecify.annotations.NullMarked;
