package org.vitrine.files.journal;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.vitrine.files.disk.AnyLocation;
import org.vitrine.files.trash.Trash;
import org.vitrine.marks.api.Marks;
import org.vitrine.source.api.Entry;
import org.vitrine.source.api.Locations;

/** Takes back the steps that involve a server. A server has no trash, so nothing goes from it that has no twin. */
record ServerReversal(OperationLog log, ServerChanges backwards, ServerChanges forwards) {
    ServerReversal(OperationLog log, Trash trash) {
        this(log, new ServerChanges(log, trash, true), new ServerChanges(log, trash));
    }

    void takeBack(ServerStep step, StepReversal.Observer observer) throws IOException {
        Optional<URI> place = Optional.of(step.location());
        if (step instanceof ServerStep.Upload upload) {
            observer.reversing(place, Optional.empty(), () -> removeCopy(upload));
        } else if (step instanceof ServerStep.Rename rename) {
            observer.reversing(
                    place,
                    Optional.of(rename.from()),
                    () -> backwards.rename(AnyLocation.require(rename.location()), rename.from()));
        } else if (step instanceof ServerStep.Withdraw withdrawal) {
            observer.reversing(Optional.empty(), place, () -> bringBack(withdrawal));
        } else {
            observer.reversing(
                    place, Optional.empty(), () -> backwards.withdrawEmptyFolder(AnyLocation.require(step.location())));
        }
    }

    void takeAgain(ServerStep step) throws IOException {
        if (step instanceof ServerStep.Upload upload) {
            forwards.copy(AnyLocation.require(upload.origin()), step.location(), count -> {});
        } else if (step instanceof ServerStep.Rename rename) {
            forwards.rename(AnyLocation.require(rename.from()), step.location());
        } else if (step instanceof ServerStep.Withdraw withdrawal
                && withdrawal.twin().isPresent()) {
            forwards.withdraw(
                    AnyLocation.require(step.location()), withdrawal.twin().get());
        } else if (step instanceof ServerStep.Withdraw) {
            forwards.withdrawEmptyFolder(AnyLocation.require(step.location()));
        } else {
            forwards.newFolder(step.location());
        }
    }

    private void bringBack(ServerStep.Withdraw step) throws IOException {
        if (step.twin().isEmpty()) {
            backwards.newFolder(step.location());
            return;
        }
        Entry twin = AnyLocation.require(step.twin().get());
        backwards.copy(
                twin.toBuilder()
                        .modified(step.modified().or(twin::modified).orElse(null))
                        .build(),
                step.location(),
                count -> {});
    }

    private void removeCopy(ServerStep.Upload step) throws IOException {
        Entry copy = AnyLocation.require(step.location());
        Optional<Entry> original = AnyLocation.find(step.origin());
        Marks marks = log.catalog().read(copy);
        if (original.isEmpty()
                || !AnyLocation.areTwins(original.get(), copy)
                || !(marks.equals(Marks.NONE) || marks.equals(log.catalog().read(original.get())))) {
            throw new IOException(Bundle.StepReversal_lastCopy(Locations.display(step.location())));
        }
        backwards.withdraw(copy, step.origin());
    }
}
