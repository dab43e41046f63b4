package org.vitrine.processes;

import org.openide.util.NbBundle.Messages;

/** Why a child ended before its work was done. */
@Messages({
    "# {0} - a program or library",
    "ProcessFault.crashed={0} crashed on this file. A newer version of it may open the file",
    "# {0} - a program or library",
    "ProcessFault.hung={0} stopped answering on this file, and was ended",
    "# {0} - a program or library",
    "ProcessFault.memory={0} passed its limit of memory on this file, and was ended"
})
public enum ProcessFault {
    CRASHED,
    HUNG,
    OUT_OF_MEMORY;

    /** In words for users. */
    public String describe(String program) {
        return switch (this) {
            case CRASHED -> Bundle.ProcessFault_crashed(program);
            case HUNG -> Bundle.ProcessFault_hung(program);
            case OUT_OF_MEMORY -> Bundle.ProcessFault_memory(program);
        };
    }
}
