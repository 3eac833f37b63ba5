package org.nonstat.desktop.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.netbeans.api.autoupdate.UpdateUnitProviderFactory;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;

/**
 * Makes Tools > Plugins list a plugin as soon as it is installed. The platform drops its list only when a source of
 * plugins is refreshed, and we have none, so an empty one stands in.
 */
final class PluginList {

    private static final Lookup.Result<ModuleInfo> MODULES = Lookup.getDefault().lookupResult(ModuleInfo.class);

    private PluginList() {}

    static void keepCurrent() {
        MODULES.allItems();
        MODULES.addLookupListener(event -> RequestProcessor.getDefault().execute(() -> {
            try {
                UpdateUnitProviderFactory.getDefault().create("none").refresh(null, false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }
}
