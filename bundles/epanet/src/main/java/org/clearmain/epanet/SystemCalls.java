package org.clearmain.epanet;

import com.dylibso.chicory.runtime.HostFunction;
import com.dylibso.chicory.runtime.ImportValues;
import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.FunctionImport;
import com.dylibso.chicory.wasm.types.FunctionType;
import java.util.function.BiConsumer;

/** What the engine's C library asks of an operating system, by Emscripten's and WASI's conventions. */
final class SystemCalls {
    /** Enough for a model of a million links. */
    private static final long MEMORY_LIMIT = 1L << 30;

    private static final int NO_SUCH_FILE = -44;
    private static final int NOT_A_TERMINAL = -59;

    private final MemoryFiles files;
    private long ticks;

    @FunctionalInterface
    private interface Call {
        long answer(Memory memory, long[] arguments);
    }

    SystemCalls(MemoryFiles files) {
        this.files = files;
    }

    ImportValues importsOf(WasmModule module) {
        ImportValues.Builder imports = ImportValues.builder();
        module.importSection().stream().map(FunctionImport.class::cast).forEach(wanted -> {
            FunctionType type = module.typeSection().getType(wanted.typeIndex());
            Call call = named(wanted.name());
            imports.addFunction(new HostFunction(wanted.module(), wanted.name(), type, (instance, arguments) -> {
                long answer = call.answer(instance.memory(), arguments);
                return type.returns().isEmpty() ? new long[0] : new long[] {answer};
            }));
        });
        return imports.build();
    }

    private Call named(String name) {
        return switch (name) {
            case "emscripten_resize_heap" -> (memory, a) -> grow(memory, Integer.toUnsignedLong((int) a[0])) ? 1 : 0;
            case "__syscall_openat" ->
                (memory, a) ->
                        files.open(memory.readCString((int) a[1]), (int) a[2]).orElse(NO_SUCH_FILE);
            case "__syscall_ioctl" -> (memory, a) -> NOT_A_TERMINAL;
            case "__syscall_unlinkat" -> done((memory, a) -> files.remove(memory.readCString((int) a[1])));
            case "__syscall_dup3" -> done((memory, a) -> files.duplicate((int) a[0], (int) a[1]));
            case "fd_close" -> done((memory, a) -> files.close((int) a[0]));
            case "fd_read" -> done((memory, a) -> transfer(memory, a, true));
            case "fd_write" -> done((memory, a) -> transfer(memory, a, false));
            case "fd_seek" ->
                done((memory, a) ->
                        memory.writeLong((int) a[3], files.handle((int) a[0]).seek(a[1], (int) a[2])));
            // Temporary files are named after the clock, so it must move; nothing else depends on it.
            case "clock_time_get" -> done((memory, a) -> memory.writeLong((int) a[2], ++ticks));
            case "_localtime_js" ->
                done((memory, a) -> memory.fill((byte) 0, (int) a[1], (int) a[1] + 9 * Integer.BYTES));
            case "__syscall_fcntl64", "__syscall_rmdir", "emscripten_date_now", "_tzset_js" -> (memory, a) -> 0;
            default ->
                (memory, a) -> {
                    throw new Toolkit.Breakdown("it gave up, through " + name, null);
                };
        };
    }

    private static Call done(BiConsumer<Memory, long[]> action) {
        return (memory, arguments) -> {
            action.accept(memory, arguments);
            return 0;
        };
    }

    /** The arguments are a descriptor, a list of (address, length), its size, and where to put the bytes moved. */
    private void transfer(Memory memory, long[] arguments, boolean reading) {
        MemoryFiles.Handle file = files.handle((int) arguments[0]);
        int moved = 0;
        for (int i = 0; i < arguments[2]; i++) {
            int entry = (int) arguments[1] + 2 * Integer.BYTES * i;
            int address = memory.readInt(entry);
            int length = memory.readInt(entry + Integer.BYTES);
            byte[] bytes = reading ? file.read(length) : memory.readBytes(address, length);
            if (reading) {
                memory.write(address, bytes);
            } else {
                file.write(bytes);
            }
            moved += bytes.length;
        }
        memory.writeI32((int) arguments[3], moved);
    }

    /** Refusing makes {@code malloc} fail, which EPANET reports, where taking the whole heap would harm the host. */
    private static boolean grow(Memory memory, long bytes) {
        if (bytes > Math.min(MEMORY_LIMIT, Runtime.getRuntime().maxMemory() / 3)) {
            return false;
        }
        int pages = (int) (bytes / Memory.PAGE_SIZE) + 1;
        return memory.grow(Math.max(0, pages - memory.pages())) >= 0;
    }
}
