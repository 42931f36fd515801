package org.talkaround.actors.node;

import com.sun.management.GarbageCollectorMXBean;
import com.sun.management.GcInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** How much of this JVM's heap is in use. */
final class Heap {
    private Heap() {}

    /** What the latest collection left, or what is in use now if there has been none. */
    static long afterLastCollectionBytes() {
        Optional<GcInfo> latest = ManagementFactory.getPlatformMXBeans(GarbageCollectorMXBean.class).stream()
                .flatMap(collector -> Stream.ofNullable(collector.getLastGcInfo()))
                .max(Comparator.comparingLong(GcInfo::getEndTime));
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(pool -> latest.map(gc -> gc.getMemoryUsageAfterGc().get(pool.getName()))
                        .orElseGet(pool::getUsage))
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
