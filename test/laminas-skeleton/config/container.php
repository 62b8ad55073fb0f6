<?php

return Laminas\Mvc\Application::init(require __DIR__ . '/application.config.php')->getServiceManager();
